// should not generate diagnostics
import Script from "next/script";
<Script id="chat" strategy="lazyOnload">{"startChat()"}</Script>;

const chat = { id: "chat" };
<Script {...chat} dangerouslySetInnerHTML={snippet} />;
<Script src="/chat.js" />;
<script>{"startChat()"}</script>;
