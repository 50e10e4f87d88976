/* should not generate diagnostics */
import latin from "zebra/zone";
import accented from "zebra/ábaco";
import laterAccented from "zebra/école";
import absolute from "/srv/shared";
import twoUp from "../../root";
import oneUp from "../parent";
