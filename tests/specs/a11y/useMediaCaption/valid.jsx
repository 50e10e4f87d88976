// should not generate diagnostics
<video src="/tour.mp4" controls><track kind="captions" src="/tour.vtt" /></video>;
<video src="/waves.mp4" muted />;
<audio {...player} />;
