/* should not generate diagnostics */
<video muted={true} preload="none" {...rest} />;
