// should not generate diagnostics
const entries = <><li>Open</li><li>Save</li></>;
function Label({ children }) { return <>{children}</>; }
const hint = <p>{isNew && <>{welcome}</>}</p>;
const Empty = () => <></>;
show(<>Saved</>);
show(<React.Fragment key={id}><Row /></React.Fragment>);
show(<React.Fragment />);
show(<><Several /><Children /></>);
show(<NotAFragment><Row /></NotAFragment>);
