if (isOpen) { /* checked daily */ if (hasStock) { /* checked daily */ sell(); } }
