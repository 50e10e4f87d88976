show(<React.Fragment ref={hasAnAttribute}><Row /></React.Fragment>);
show(<>{/* no value to put in its place */}</>);
