import * as scripts from "next/script";
import { Loader } from "next/script";
import script from "next/script";

<Loader>{named}</Loader>;
<scripts.Loader>{member}</scripts.Loader>;
<script>{plainTag}</script>;
