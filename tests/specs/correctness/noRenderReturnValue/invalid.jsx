const editor = ReactDOM.render(<Editor />, container);
import { render as mount } from "react-dom";
const start = () => mount(<Editor />, container);
