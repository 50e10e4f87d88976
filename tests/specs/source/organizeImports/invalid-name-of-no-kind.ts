import { sum } from "adder";
import { Basket } from "Widgets/Basket";
