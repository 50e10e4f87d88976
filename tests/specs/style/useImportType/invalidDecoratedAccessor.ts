import { Money } from "./money";
class Order { @column accessor total: Money; }
