<Pressable onPress={pay}>Pay now</Pressable>;
<View>{`${count} items`}{"!"}<Icon /> <Icon /></View>;
<View>
  On a line of its own
</View>;
