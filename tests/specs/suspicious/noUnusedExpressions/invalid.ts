basket.clear;

isPaid && ship();
total === 0;
css`color: red`;
basket.size as number;
namespace Till { "not a directive"; }
$: reactiveOnlyInSvelte;
