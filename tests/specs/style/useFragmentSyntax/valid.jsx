/* should not generate diagnostics */
import { Fragment } from "./shaders";
<Fragment>{source}</Fragment>;
<React.Fragment key={id}>{row}</React.Fragment>;
<React.Fragment />;
