/* should not generate diagnostics */
import latin from "zebra";
import accented from "ábaco";
import laterAccented from "école";
import absolute from "/srv/shared";
import twoUp from "../../root";
import oneUp from "../parent";
