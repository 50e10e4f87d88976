// should not generate diagnostics
video.pause();
page.player.pause();
pager.pause();
currentFrame().pause();
