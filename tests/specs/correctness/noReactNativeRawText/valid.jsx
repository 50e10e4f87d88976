// should not generate diagnostics
<Pressable onPress={pay}><Text>Pay now</Text></Pressable>;
<Animated.Text>{isDue && <>Pay now</>}</Animated.Text>;
<View>
  {label}
</View>;
<View testID={"in an attribute"} />;
