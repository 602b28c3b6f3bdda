"""The relations among the minimal generators."""

from numsg.base.moved import keep_former_names

keep_former_names(__name__)
