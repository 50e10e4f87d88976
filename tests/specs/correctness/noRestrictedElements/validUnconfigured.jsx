/* should not generate diagnostics */
<marquee>Sale</marquee>;
