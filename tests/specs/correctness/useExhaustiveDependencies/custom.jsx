function Profile({ id, tab }) {
  const { state, dispatch } = useStore();
  useFetch([id, tab], () => dispatch(load(id, state)));
  React.useEffect(() => track(tab));
}
