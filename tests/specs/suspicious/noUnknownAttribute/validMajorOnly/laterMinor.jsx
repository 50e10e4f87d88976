/* should not generate diagnostics */
<video onFullscreenChange={resize} />;
