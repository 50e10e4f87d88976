class NeedsAnObjectType implements Boolean {}
