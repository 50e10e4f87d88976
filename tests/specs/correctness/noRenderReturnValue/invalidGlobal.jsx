const withoutAnImport = ReactDOM.render(<Editor />, container);
