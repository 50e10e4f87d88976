// should not generate diagnostics
<header><strong>Sale ends today</strong></header>;
<Marquee paused />;
