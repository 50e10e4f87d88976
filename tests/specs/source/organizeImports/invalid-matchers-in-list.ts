import { axis } from "axis";
import { legend } from "./legend";
import "./theme.css";
import "@shop/polyfill";
import { old } from "@shop/legacy";
import { cart } from "@shop/cart";
