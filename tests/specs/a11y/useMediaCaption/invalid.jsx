<video src="/tour.mp4" controls />;
<audio src="/talk.ogg"><track kind="chapters" src="/talk.vtt" /></audio>;
<video src="/tour.mp4">Only fallback text</video>;
<video><source kind="captions" src="/not-a-track.vtt" /></video>;
