<video src="/tour.mp4" controls />;
<audio src="/talk.ogg"><track kind="chapters" src="/talk.vtt" /></audio>;
