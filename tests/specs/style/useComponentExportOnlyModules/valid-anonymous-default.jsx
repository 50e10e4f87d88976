// should not generate diagnostics
export default () => <aside />;
