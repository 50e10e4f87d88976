<button popoverTarget="menu" popovertargetaction="show" onFullscreenChange={resize} />;
