// should not generate diagnostics
import { Shelf } from "@Shop/shelf";
import licence from "!text!./licence.txt";
import chart from "chartLib";
import notes from "notes?raw";
import { Basket } from "Widgets/Basket";
import remote from "ftp://mirror.test/remote.js";
import { join } from "node:path";
import { icon } from "virtual:@icons/cart";
import { Till } from "@shop/Till";
import { sum } from "adder/Sum";
import { db } from "#db";
