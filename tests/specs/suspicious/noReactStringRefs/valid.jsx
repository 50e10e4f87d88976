// should not generate diagnostics
<video ref={playerRef} />;
class Repository {
  head() { return this.refs.main; }
}
class Player extends React.Component {
  otherMember() { return this.props.source; }
}
