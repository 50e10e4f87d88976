// should not generate diagnostics
tasks.map((task, at) => <Task key={task.id} rank={at} />);
tasks.map((task, at) => <Task key={ids[at]} />);
tasks.reduce((rows, task) => <Task key={task} />);
tasks.map((task, at) => save(task, { key: at }));
const notInCall = { key: 1 };
