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
const textAndElement = <p><>Total: <b>9</b></></p>;
const parenthesizedOperand = isNew && (<>{welcome}</>);
const commentInTag = <p></* was a list */><b>9</b></></p>;
const onlyAComment = <p></* filled later */></></p>;
const onItsOwnLine = (
  <p>
    <></>
    Total
  </p>
);
const spacesAreContent = <p>Total <></> due</p>;
show(<><><InnerGoesFirst /></></>);
show(<><React.Fragment key={id}><InnerStays /></React.Fragment></>);
show(<><p><InsideAnElement /></p></>);
