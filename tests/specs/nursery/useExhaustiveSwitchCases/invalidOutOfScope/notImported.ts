import { current } from "./level";
switch (current) {}
