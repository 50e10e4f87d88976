<header><marquee>Sale ends today</marquee></header>;
const cursor = <blink>_</blink>;
