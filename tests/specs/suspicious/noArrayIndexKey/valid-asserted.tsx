// should not generate diagnostics
tasks.map((task, at) => <Task key={at as Key} />);
