/* should not generate diagnostics */
<script async src={cdn} />;
<script type={"module"} src={cdn} />;
<script>{inline}</script>;
<script defer src={cdn} />;
