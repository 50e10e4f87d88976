// should generate diagnostics
import { Children, cloneElement } from "react";
tasks.map((task, at) => <Task key={at} />);
tasks.flatMap((task, at) => <Task key={`${at}-${task.id}`} />);
Array.from(tasks, (task, at) => <Task key={"row" + (at + 1)} />);
tasks.reduce((rows, task, at) => [...rows, <Task key={at} />], []);
Children.map(children, (child, at) => cloneElement(child, { key: at }));
Children.map(children, (child, key) => cloneElement(child, { key: key }));
