<video ref="player" />;
<li ref={`row${index}`} />;
class Player extends React.Component {
  pause() { this.refs.player.pause(); }
}
