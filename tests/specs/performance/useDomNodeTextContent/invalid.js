heading.innerText = heading?.["innerText"];
const { innerText, innerText: title = "" } = heading;
const unrelatedMember = { title };
