const menu = <ul><><li>Open</li><li>Save</li></></ul>;
function Spinner() {
  return (
    <>
      <Icon
        name="wait"
      />
    </>
  );
}
const page = <Page footer={<>{note}</>} header={<></>}><React.Fragment></React.Fragment></Page>;
const line = <><>Total</><br /></>;
const total = (isFree ? <>{price || 0}</> : null);
