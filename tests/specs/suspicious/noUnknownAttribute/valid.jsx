/* should not generate diagnostics */
<video poster={still} onTimeUpdate={tick} data-trackId="7" aria-label="Trailer" />;
<section onPlayCapture={pauseOthers} css={wide} {...rest} />;
<color-wheel hue="20" />;
<button is="split-button" arrow="left" />;
<Chart.axis ticks={4} />;
const spellingBeforeReact19 = <button popovertarget="menu" />;
