<Pressable onPress={pay}>Pay now</Pressable>;
<View>{`${count} items`}{"!"}<Icon /> <Icon /></View>;
