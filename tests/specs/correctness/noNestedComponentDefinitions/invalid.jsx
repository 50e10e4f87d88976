function Gallery() {
  const Thumb = (photo) => <img alt="" src={photo.url} />;
  const Frame = memo(forwardRef((props, ref) => <figure ref={ref} />));
  const slots = { Caption() {} };
}
class Album extends Component {
  render() {
    function Cover(props, ref) {}
  }
}
export default memo(() => {
  class Slide extends PureComponent {}
});
