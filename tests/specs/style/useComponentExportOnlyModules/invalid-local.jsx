class Shell extends Component {}
export const start = () => mount(<Shell />);
