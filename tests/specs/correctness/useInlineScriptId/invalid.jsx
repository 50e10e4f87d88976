import Script from "next/script";
<Script strategy="lazyOnload">{"startChat()"}</Script>;

const lazy = { strategy: "lazyOnload" };
<Script {...lazy} dangerouslySetInnerHTML={snippet} />;
