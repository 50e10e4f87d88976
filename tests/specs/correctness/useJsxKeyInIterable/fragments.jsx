towns.map((town) => <>{town.name}</>);
