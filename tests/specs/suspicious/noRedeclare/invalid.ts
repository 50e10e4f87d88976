var price = 5;
var price = 8;
function tax(rate) { var rate; }
type Unit = string;
interface Unit {}
import { Money } from "./money";
namespace Money {}
class ClassThenVariable {}
var ClassThenVariable;
