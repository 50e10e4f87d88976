prepare();
import shop from "./shop";
