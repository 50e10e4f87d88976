import logo from "./present.svg";
import icon from "./missing.svg";
import { notAClassThere } from "./card.module.css";
