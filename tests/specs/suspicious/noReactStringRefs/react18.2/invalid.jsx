class Player extends React.Component {
  pause() { this.refs.player.pause(); }
}
