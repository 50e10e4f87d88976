class Shell extends Component {}
export const start = () => mount(<Shell />);
function InLocalObject() {}
const routes = { component: InLocalObject };
function wrap() { function NotAtTopLevel() {} }
