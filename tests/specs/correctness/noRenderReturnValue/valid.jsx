// should not generate diagnostics
ReactDOM.render(<Editor ref={keepEditor} />, container);
const html = template.render(data);
