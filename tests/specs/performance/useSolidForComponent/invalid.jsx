<tbody>{rows().map(toRow)}</tbody>;
<>{props.tags?.map((tag) => <Chip tag={tag} />)}</>;
